// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Takes ether only once it has been opened.
contract ShyPayee {
    bool public isOpen;

    function open() external {
        isOpen = true;
    }

    receive() external payable {
        require(isOpen, "not open yet");
    }
}

/// Takes ether cheaply at first, and after `turn` at a great cost in gas.
contract GreedyPayee {
    bool public hasTurned;
    uint256[] private waste;

    function turn() external {
        hasTurned = true;
    }

    receive() external payable {
        if (hasTurned) for (uint256 i = 1; i < 20; i++) waste.push(i);
    }
}
