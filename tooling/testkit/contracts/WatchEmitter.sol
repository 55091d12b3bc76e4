// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Emits numbered events on demand.
contract WatchEmitter {
    event Ping(address indexed from, uint256 value);
    event Pong(uint256 value);

    /// Emits `count` pings, numbered from `first`.
    function ping(uint256 first, uint256 count) external {
        for (uint256 i = 0; i < count; i++) emit Ping(msg.sender, first + i);
    }

    function pong(uint256 value) external {
        emit Pong(value);
    }

    /// Emits a log with the topics of a ping and none of its data.
    function forge() external {
        bytes32 topic = Ping.selector;
        assembly {
            log2(0, 0, topic, caller())
        }
    }
}
