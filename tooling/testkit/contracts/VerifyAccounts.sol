// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";

/// An ERC-1271 account with one owner. It also serves as the target of an EIP-7702 delegation.
contract OwnedAccount {
    address public owner;

    constructor(address firstOwner) {
        owner = firstOwner;
    }

    /// Open to anyone only while there is no owner, as in a freshly delegated account.
    function setOwner(address next) external {
        require(owner == address(0) || msg.sender == owner, "not the owner");
        owner = next;
    }

    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        return ECDSA.recover(hash, signature) == owner ? this.isValidSignature.selector : bytes4(0xffffffff);
    }
}

contract AccountFactory {
    function create(address owner, bytes32 salt) external returns (address) {
        require(owner != address(0), "no owner");
        return address(new OwnedAccount{salt: salt}(owner));
    }
}

/// Accepts exactly the bytes whose hash it is asked about.
contract PreimageAccount {
    function isValidSignature(bytes32 hash, bytes calldata signature) external pure returns (bytes4) {
        return keccak256(signature) == hash ? this.isValidSignature.selector : bytes4(0);
    }
}

/// Returns the signature as its raw answer, so that a test can make it say anything.
contract ParrotAccount {
    fallback(bytes calldata input) external returns (bytes memory answer) {
        (, answer) = abi.decode(input[4:], (bytes32, bytes));
    }
}

/// Reverts with the signature as its raw data.
contract RevertingAccount {
    fallback(bytes calldata input) external returns (bytes memory data) {
        (, data) = abi.decode(input[4:], (bytes32, bytes));
        assembly {
            revert(add(data, 32), mload(data))
        }
    }
}

contract EchoAccount {
    fallback(bytes calldata input) external returns (bytes memory) {
        return input;
    }
}

/// Says yes, but writes to storage, which ERC-1271 forbids.
contract WritingAccount {
    uint256 private calls;

    function isValidSignature(bytes32, bytes calldata) external returns (bytes4) {
        calls++;
        return this.isValidSignature.selector;
    }
}
