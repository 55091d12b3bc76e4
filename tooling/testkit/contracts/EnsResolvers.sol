// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;
// @custom:via-ir

import {ERC721, ERC721URIStorage} from "@openzeppelin/contracts/token/ERC721/extensions/ERC721URIStorage.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";

error OffchainLookup(address sender, string[] urls, bytes callData, bytes4 callbackFunction, bytes extraData);
error UnreachableName(bytes name);

function bubble(bytes memory data) pure {
    assembly ("memory-safe") {
        revert(add(data, 32), mload(data))
    }
}

/// The namehash of a DNS-encoded name, from the label at `offset`.
function nodeAt(bytes calldata name, uint256 offset) pure returns (bytes32) {
    uint256 next = offset + 1 + uint8(name[offset]);
    if (next == offset + 1) return 0;
    return keccak256(abi.encode(nodeAt(name, next), keccak256(name[offset + 1:next])));
}

/// ENSIP-10.
abstract contract ExtendedResolver {
    function resolve(bytes calldata name, bytes calldata data) external view virtual returns (bytes memory);

    function supportsInterface(bytes4 id) external pure returns (bool) {
        return id == this.resolve.selector || id == this.supportsInterface.selector;
    }
}

/// Gives each name the address that is the hash of its first label, and has no other record.
contract WildcardResolver is ExtendedResolver {
    function resolve(bytes calldata name, bytes calldata data) external pure override returns (bytes memory) {
        require(bytes32(data[4:36]) == nodeAt(name, 0), "the name is not the node's");
        require(bytes4(data) == bytes4(keccak256("addr(bytes32)")));
        bytes32 label = keccak256(name[1:1 + uint8(name[0])]);
        if (label == keccak256("unreachable")) revert UnreachableName(name);
        if (label == keccak256("garbled")) return hex"01";
        require(label != keccak256("broken"), "out of order");
        return abi.encode(uint160(uint256(label)));
    }
}

/// A resolver from before ERC-165, with one address for every node.
contract CatchAllResolver {
    function addr(bytes32) external view returns (address) {
        return address(this);
    }
}

/// Reverts with, or answers, what it was last told to.
contract ScriptedResolver is ExtendedResolver {
    bool reverts;
    bytes reply;

    function script(bool reverts_, bytes memory reply_) external {
        reverts = reverts_;
        reply = reply_;
    }

    function resolve(bytes calldata, bytes calldata) external view override returns (bytes memory) {
        if (reverts) bubble(reply);
        return reply;
    }
}

/// Has only `addr`. Any other call ends in an invalid opcode (0), or else out of gas.
contract HaltingResolver {
    uint256 immutable ending;

    constructor(uint256 ending_) {
        ending = ending_;
    }

    function addr(bytes32) external pure returns (address) {
        return address(0x1234);
    }

    fallback() external {
        uint256 how = ending;
        assembly ("memory-safe") {
            if iszero(how) { invalid() }
            for {} 1 {} { sstore(gas(), 1) }
        }
    }
}

/// Believes what a gateway says, if `signer` has signed it together with the question.
contract SignedOffchainResolver is ExtendedResolver {
    string[] urls;
    address immutable signer;

    constructor(string[] memory urls_, address signer_) {
        urls = urls_;
        signer = signer_;
    }

    function resolve(bytes calldata, bytes calldata) external view override returns (bytes memory) {
        revert OffchainLookup(address(this), urls, msg.data, this.resolveWithProof.selector, msg.data);
    }

    function resolveWithProof(bytes calldata response, bytes calldata question) external view returns (bytes memory) {
        (bytes memory result, bytes memory signature) = abi.decode(response, (bytes, bytes));
        require(ECDSA.recover(keccak256(abi.encode(question, result)), signature) == signer, "bad signature");
        return result;
    }
}

/// ERC-3668 outside ENS: joins the answers to a number of look-ups.
contract OffchainReader {
    error EmptyAnswer();

    function read(string[] memory urls, bytes memory data, uint256 rounds)
        external
        view
        returns (bytes memory answers, address caller)
    {
        return next(urls, data, rounds, "");
    }

    function answered(bytes calldata answer, bytes calldata extra) external view returns (bytes memory, address) {
        if (answer.length == 0) revert EmptyAnswer();
        (string[] memory urls, bytes memory data, uint256 rounds, bytes memory answers) =
            abi.decode(extra, (string[], bytes, uint256, bytes));
        return next(urls, data, rounds - 1, bytes.concat(answers, answer));
    }

    function revertWith(bytes memory data) external pure {
        bubble(data);
    }

    function next(string[] memory urls, bytes memory data, uint256 rounds, bytes memory answers)
        private
        view
        returns (bytes memory, address)
    {
        if (rounds == 0) return (answers, msg.sender);
        revert OffchainLookup(address(this), urls, data, this.answered.selector, abi.encode(urls, data, rounds, answers));
    }
}

interface Registry {
    function resolver(bytes32 node) external view returns (address);
}

/// ENSIP-21.
interface BatchGateway {
    struct Request {
        address sender;
        string[] urls;
        bytes data;
    }

    function query(Request[] memory requests) external view returns (bool[] memory, bytes[] memory);
}

/// The `resolve` of ENSIP-23, which sends its resolvers' look-ups through a batch gateway.
contract UniversalResolver {
    error ResolverNotFound(bytes name);
    error ResolverNotContract(bytes name, address resolver);
    error UnsupportedResolverProfile(bytes4 selector);
    error ResolverError(bytes errorData);

    Registry immutable registry;
    string[] gateways;

    constructor(Registry registry_, string[] memory gateways_) {
        registry = registry_;
        gateways = gateways_;
    }

    function resolve(bytes calldata name, bytes calldata data) external view returns (bytes memory, address) {
        uint256 offset;
        address resolver;
        while ((resolver = registry.resolver(nodeAt(name, offset))) == address(0)) {
            if (name[offset] == 0) revert ResolverNotFound(name);
            offset += 1 + uint256(uint8(name[offset]));
        }
        (bool ok, bytes memory supported) =
            resolver.staticcall(abi.encodeCall(ExtendedResolver.supportsInterface, ExtendedResolver.resolve.selector));
        if (ok && uint256(bytes32(supported)) == 1) {
            return ask(resolver, abi.encodeCall(ExtendedResolver.resolve, (name, data)), true);
        }
        if (offset != 0) revert ResolverNotFound(name);
        if (resolver.code.length == 0) revert ResolverNotContract(name, resolver);
        return ask(resolver, data, false);
    }

    function batchAnswered(bytes calldata response, bytes calldata extra) external view returns (bytes memory, address) {
        (bool[] memory failures, bytes[] memory responses) = abi.decode(response, (bool[], bytes[]));
        if (failures[0]) bubble(responses[0]);
        (address resolver, bytes4 callback, bytes memory inner, bool extended) =
            abi.decode(extra, (address, bytes4, bytes, bool));
        return ask(resolver, abi.encodeWithSelector(callback, responses[0], inner), extended);
    }

    function rebatch(bytes calldata lookup, bool extended) external view {
        BatchGateway.Request[] memory requests = new BatchGateway.Request[](1);
        (address sender, string[] memory urls, bytes memory data, bytes4 callback, bytes memory inner) =
            abi.decode(lookup[4:], (address, string[], bytes, bytes4, bytes));
        requests[0] = BatchGateway.Request(sender, urls, data);
        revert OffchainLookup(
            address(this),
            gateways,
            abi.encodeCall(BatchGateway.query, (requests)),
            this.batchAnswered.selector,
            abi.encode(sender, callback, inner, extended)
        );
    }

    function ask(address resolver, bytes memory data, bool extended) private view returns (bytes memory, address) {
        (bool ok, bytes memory answer) = resolver.staticcall(data);
        if (!ok && bytes4(answer) == OffchainLookup.selector) this.rebatch(answer, extended);
        if (!ok && extended) revert ResolverError(answer);
        if (!ok || answer.length == 0) revert UnsupportedResolverProfile(bytes4(data));
        return (extended ? abi.decode(answer, (bytes)) : answer, resolver);
    }
}

/// An ERC-721 whose metadata can be put anywhere. The deployer gets token 1.
contract Portrait is ERC721URIStorage {
    constructor() ERC721("Portrait", "FACE") {
        _mint(msg.sender, 1);
    }

    function setUri(string memory uri) external {
        _setTokenURI(1, uri);
    }
}
