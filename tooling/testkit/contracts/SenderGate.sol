// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// A call that works when it is estimated and can be made to fail before it is mined.
contract SenderGate {
    error Shut(uint256 passes);

    bool public isShut;
    uint256 public passes;

    function shut() external {
        isShut = true;
    }

    function pass() external {
        if (isShut) revert Shut(passes);
        passes += 1;
    }
}
