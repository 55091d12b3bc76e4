// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Account, IEntryPoint} from "@openzeppelin/contracts/account/Account.sol";
import {ERC7821} from "@openzeppelin/contracts/account/extensions/draft-ERC7821.sol";
import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {ERC7739} from "@openzeppelin/contracts/utils/cryptography/signers/draft-ERC7739.sol";
import {SignerP256} from "@openzeppelin/contracts/utils/cryptography/signers/SignerP256.sol";
import {SignerWebAuthn} from "@openzeppelin/contracts/utils/cryptography/signers/SignerWebAuthn.sol";

/// OpenZeppelin's ERC-4337 account with a passkey as its owner.
contract PasskeyAccount is Account, SignerWebAuthn, ERC7739, ERC7821 {
    IEntryPoint private immutable _entryPoint;

    constructor(IEntryPoint entryPoint_, bytes32 x, bytes32 y) EIP712("PasskeyAccount", "1") SignerP256(x, y) {
        _entryPoint = entryPoint_;
    }

    function entryPoint() public view override returns (IEntryPoint) {
        return _entryPoint;
    }

    function _erc7821AuthorizedExecutor(address caller, bytes32, bytes calldata) internal view override returns (bool) {
        return caller == address(_entryPoint) || caller == address(this);
    }
}

contract PasskeyFactory {
    IEntryPoint private immutable entryPoint;

    constructor(IEntryPoint entryPoint_) {
        entryPoint = entryPoint_;
    }

    function createAccount(bytes32 x, bytes32 y) external returns (address account) {
        account = getAddress(x, y);
        if (account.code.length == 0) Create2.deploy(0, 0, creationCode(x, y));
    }

    function getAddress(bytes32 x, bytes32 y) public view returns (address) {
        return Create2.computeAddress(0, keccak256(creationCode(x, y)));
    }

    function creationCode(bytes32 x, bytes32 y) private view returns (bytes memory) {
        return bytes.concat(type(PasskeyAccount).creationCode, abi.encode(entryPoint, x, y));
    }
}

/// Counts how often each call was executed.
contract Tally {
    event Counted(address indexed caller, uint256 id);

    mapping(address caller => mapping(uint256 id => uint256)) public counts;

    function count(uint256 id) external {
        counts[msg.sender][id]++;
        emit Counted(msg.sender, id);
    }

    /// Emits whatever it is told to, such as a copy of an EntryPoint's event.
    function echo(bytes32[4] calldata topics, bytes memory data) external {
        (bytes32 a, bytes32 b, bytes32 c, bytes32 d) = (topics[0], topics[1], topics[2], topics[3]);
        assembly {
            log4(add(data, 32), mload(data), a, b, c, d)
        }
    }
}

/// Passes a bundle on, as some bundlers' own contracts do.
contract BundleRelay {
    function relay(address entryPoint, bytes calldata data) external {
        (bool ok,) = entryPoint.call(data);
        require(ok);
    }
}
