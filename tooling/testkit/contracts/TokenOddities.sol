// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// The deployer gets 1000 units.
abstract contract Ledger {
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;

    constructor() { balanceOf[msg.sender] = 1000; }

    function move(address from, address to, uint256 value) internal {
        balanceOf[from] -= value;
        balanceOf[to] += value;
    }
}

/// Returns nothing, as USDT does.
contract SilentToken is Ledger {
    function transfer(address to, uint256 value) external { move(msg.sender, to, value); }
    function approve(address spender, uint256 value) external { allowance[msg.sender][spender] = value; }
    function transferFrom(address from, address to, uint256 value) external {
        allowance[from][msg.sender] -= value;
        move(from, to, value);
    }
}

/// Returns false where others revert, as ZRX does.
contract FalseToken is Ledger {
    function transfer(address to, uint256 value) external returns (bool) {
        if (value > balanceOf[msg.sender]) return false;
        move(msg.sender, to, value);
        return true;
    }
    function approve(address, uint256) external pure returns (bool) { return false; }
    function transferFrom(address, address, uint256) external pure returns (bool) { return false; }
}

/// Has its text in bytes32, as MKR does, and no decimals.
contract Bytes32Token {
    bytes32 public constant name = "Exactly thirty-two bytes of name";
    bytes32 public constant symbol = unicode"MKR€";
}

/// Fails on unknown functions as code from before REVERT does.
contract AncientToken {
    uint256 public constant decimals = 0;
    fallback() external { assembly { invalid() } }
}

/// Takes unknown functions for deposits, as WETH does.
contract FallbackToken {
    string public constant name = "Wrapped";
    uint256 public constant decimals = 300;
    uint256 private deposits;
    fallback() external payable { deposits++; }
}

contract YesToEverything {
    function supportsInterface(bytes4) external pure returns (bool) { return true; }
}

/// Has permits and no ERC-5267. `shape` picks the fields of its domain.
contract OldPermitToken is Ledger {
    enum Shape { ChainInSalt, NoVersion, VersionTwo, Nameless, OtherName }

    string public constant name = "Old";
    bytes32 public immutable DOMAIN_SEPARATOR;
    mapping(address => uint256) public nonces;

    constructor(Shape shape) {
        bytes memory encoded;
        if (shape == Shape.ChainInSalt) {
            bytes32 typeHash = keccak256("EIP712Domain(string name,string version,address verifyingContract,bytes32 salt)");
            encoded = abi.encode(typeHash, keccak256("Old"), keccak256("1"), this, block.chainid);
        } else if (shape == Shape.NoVersion) {
            bytes32 typeHash = keccak256("EIP712Domain(string name,uint256 chainId,address verifyingContract)");
            encoded = abi.encode(typeHash, keccak256("Old"), block.chainid, this);
        } else if (shape == Shape.Nameless) {
            encoded = abi.encode(keccak256("EIP712Domain(uint256 chainId,address verifyingContract)"), block.chainid, this);
        } else {
            bytes32 typeHash = keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
            bytes32 nameHash = shape == Shape.OtherName ? keccak256("Before renaming") : keccak256("Old");
            encoded = abi.encode(typeHash, nameHash, keccak256("2.1"), block.chainid, this);
        }
        DOMAIN_SEPARATOR = keccak256(encoded);
    }

    function version() external pure returns (string memory) { return "2.1"; }

    function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s) external {
        bytes32 hash = keccak256("Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)");
        hash = keccak256(abi.encode(hash, owner, spender, value, nonces[owner]++, deadline));
        hash = keccak256(abi.encodePacked("\x19\x01", DOMAIN_SEPARATOR, hash));
        require(ecrecover(hash, v, r, s) == owner, "bad permit");
        allowance[owner][spender] = value;
    }
}

/// Has the permit of DAI, which came before ERC-2612.
contract DaiPermitToken is OldPermitToken(OldPermitToken.Shape.VersionTwo) {
    bytes32 public constant PERMIT_TYPEHASH =
        keccak256("Permit(address holder,address spender,uint256 nonce,uint256 expiry,bool allowed)");
}

/// Answers every question as another token does.
contract MirrorToken {
    address private immutable original;

    constructor(address original_) { original = original_; }

    fallback(bytes calldata data) external returns (bytes memory) {
        (bool success, bytes memory answer) = original.staticcall(data);
        require(success);
        return answer;
    }
}

/// Declares whichever fields and extensions it is given.
contract DeclaredDomain {
    bytes1 private fields;
    uint256[] private extensions;

    constructor(bytes1 fields_, uint256[] memory extensions_) {
        fields = fields_;
        extensions = extensions_;
    }

    function eip712Domain() external view returns (bytes1, string memory, string memory, uint256, address, bytes32, uint256[] memory) {
        return (fields, "Declared", "9", block.chainid, address(this), bytes32(uint256(5)), extensions);
    }
}
