// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Shows a caller what the node did with a request.
contract RpcProbe {
    uint256 public stored;

    event Stored(address indexed by, uint256 indexed value);

    function store(uint256 value) external {
        stored = value;
        emit Stored(msg.sender, value);
    }

    function fail(string calldata reason) external pure {
        revert(reason);
    }

    function time() external view returns (uint256) {
        return block.timestamp;
    }
}
