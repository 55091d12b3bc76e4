// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";

/// Every kind of function, revert and event that the contract layer must handle.
contract Lab is Ownable {
    error TooLarge(uint256 given, uint256 most);

    event Stored(address indexed by, uint256 value);
    event Tagged(string indexed tag, string text);
    event Secret(uint256 indexed key, uint256 value) anonymous;

    uint256 public stored;

    constructor(uint256 first) payable Ownable(msg.sender) {
        if (first > 1000) revert TooLarge(first, 1000);
        stored = first;
    }

    function store(uint256 value) external returns (uint256 previous) {
        if (value > 1000) revert TooLarge(value, 1000);
        previous = stored;
        stored = value;
        emit Stored(msg.sender, value);
    }

    /// Has another Lab emit the same event first.
    function storeBoth(Lab other, uint256 value) external {
        other.store(value + 1);
        stored = value;
        emit Stored(msg.sender, value);
        emit Tagged("both", "done");
        emit Secret(7, value);
    }

    function reset() external onlyOwner { stored = 0; }
    function pay() external payable returns (uint256) { return msg.value; }
    function kind(uint8) external pure returns (string memory) { return "uint8"; }
    function kind(uint256) external pure returns (string memory) { return "uint256"; }
    function kind(bool) external pure returns (string memory) { return "bool"; }
    function pair() external view returns (uint256 a, uint256[] memory b) { return (stored, new uint256[](2)); }
    function caller() external view returns (address) { return msg.sender; }
    function height() external view returns (uint256) { return block.number; }
    function time() external view returns (uint256) { return block.timestamp; }
    function echo(bytes calldata data) external pure returns (bytes calldata) { return data; }
    function zeros(uint256 size) external pure returns (bytes memory) { return new bytes(size); }
    function requireSmall(uint256 value) external pure { if (value > 1000) revert TooLarge(value, 1000); }
    function divide(uint256 a, uint256 b) external pure returns (uint256) { return a / b; }
    function failWith(bytes memory data) external pure returns (uint256) { assembly { revert(add(data, 32), mload(data)) } }
    function refuse(string calldata why) external pure returns (uint256) { revert(why); }
    function halt() external pure returns (uint256) { assembly { invalid() } }

    /// Uses about `amount` gas.
    function burn(uint256 amount) external view returns (uint256) {
        uint256 start = gasleft();
        while (start - gasleft() < amount) {
            // A precompile uses up gas faster than a loop would.
            assembly { pop(staticcall(20000, 8, 0, 1, 0, 0)) }
        }
        return amount;
    }
}

library Doubler {
    function twice(uint256 value) external pure returns (uint256) { return value * 2; }
}

library Squarer {
    function square(uint256 value) external pure returns (uint256) { return value * value; }
}

contract Linked {
    function compute(uint256 value) external pure returns (uint256) {
        return Doubler.twice(Squarer.square(Doubler.twice(value)));
    }
}

/// The part of Multicall3 that aggregates calls which may fail.
contract Aggregate3 {
    struct Call { address target; bool allowFailure; bytes data; }
    struct Result { bool success; bytes data; }

    function aggregate3(Call[] calldata calls) external payable returns (Result[] memory results) {
        results = new Result[](calls.length);
        for (uint256 i; i < calls.length; i++) {
            (results[i].success, results[i].data) = calls[i].target.call(calls[i].data);
            require(results[i].success || calls[i].allowFailure);
        }
    }
}
