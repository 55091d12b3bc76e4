// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC7821} from "@openzeppelin/contracts/account/extensions/draft-ERC7821.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {ERC7739} from "@openzeppelin/contracts/utils/cryptography/signers/draft-ERC7739.sol";
import {SignerECDSA} from "@openzeppelin/contracts/utils/cryptography/signers/SignerECDSA.sol";
import {SignerEIP7702} from "@openzeppelin/contracts/utils/cryptography/signers/SignerEIP7702.sol";

/// OpenZeppelin's ERC-7739 account with one key as its owner.
contract NestingAccount is ERC7739, SignerECDSA {
    constructor(address owner) EIP712("NestingAccount", "2") SignerECDSA(owner) {}
}

contract NestingAccountFactory {
    function create(address owner) external returns (address) {
        return address(new NestingAccount{salt: 0}(owner));
    }
}

/// An EIP-7702 delegate that follows ERC-7739. It has no `receive`, so an empty call reverts.
contract NestingDelegate is ERC7739, SignerEIP7702 {
    constructor() EIP712("NestingDelegate", "1") {}
}

/// An EIP-7702 delegate that takes its key's plain signatures, and runs batches of calls.
contract BatchingDelegate is SignerEIP7702, ERC7821 {
    function isValidSignature(bytes32 hash, bytes calldata signature) external view returns (bytes4) {
        return _rawSignatureValidation(hash, signature) ? this.isValidSignature.selector : bytes4(0xffffffff);
    }
}
