// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Calls that estimate well while the gate is open, and fail if it closes before they are mined.
contract Gate {
    error Closed(address caller);

    bool public closed;
    uint256 public passes;

    function close() external {
        closed = true;
    }

    function pass() external {
        if (closed) revert Closed(msg.sender);
        passes++;
    }

    function passOrExplain() external {
        require(!closed, "the gate is closed");
        passes++;
    }

    function needGas(uint256 amount) external view {
        require(gasleft() >= amount);
    }
}
