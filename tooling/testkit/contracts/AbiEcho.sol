// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Decodes its arguments into memory and encodes them afresh, so that Solidity checks both ways.
/// @custom:via-ir
contract AbiEcho {
    struct Leaf {
        int24 tick;
        bytes3 tag;
        address owner;
        bool live;
    }

    struct Branch {
        string label;
        Leaf[2] pair;
        bytes[] blobs;
        uint256[][2] grid;
    }

    struct Tree {
        uint48 time;
        Branch[][] branches;
        string[2][] names;
        Leaf leaf;
        int256 balance;
    }

    event Hashed(string indexed text, Branch indexed branch, int16[] indexed list, Tree tree);
    event Plain(int24 indexed tick, bytes3 indexed tag, bool indexed live, address owner);
    event Unsigned(address indexed owner, Leaf indexed leaf, bytes indexed blob, int24 indexed tick) anonymous;

    error Refused(Tree tree, uint8 code);

    string public label;
    Leaf public first;

    constructor(string memory label_, Leaf[] memory leaves) {
        label = label_;
        first = leaves[0];
    }

    function echo(Tree[] memory trees) external pure returns (Tree[] memory) {
        return trees;
    }

    function echo(Leaf memory leaf, string[][2] memory words)
        external
        pure
        returns (string[][2] memory words_, Leaf memory leaf_)
    {
        return (words, leaf);
    }

    function callback() external view returns (function() external view returns (string memory)) {
        return this.label;
    }

    function pack(Leaf memory leaf, string memory text, int16[] memory list, bytes3[2] memory tags)
        external
        pure
        returns (bytes memory)
    {
        return abi.encodePacked(leaf.tick, leaf.tag, leaf.owner, leaf.live, text, list, tags);
    }

    function announce(Branch memory branch, int16[] memory list, Tree memory tree) external {
        Leaf memory leaf = tree.leaf;
        emit Hashed(branch.label, branch, list, tree);
        emit Plain(leaf.tick, leaf.tag, leaf.live, leaf.owner);
        emit Unsigned(leaf.owner, leaf, bytes(branch.label), leaf.tick);
    }

    function refuse(Tree memory tree) external pure {
        revert Refused(tree, 7);
    }
}

/// Fails in each of the ways that Solidity itself reports.
contract AbiFailing {
    enum Side {
        Buy,
        Sell
    }

    uint256[] private list;
    function() internal private unset;

    function say(string memory reason) external pure {
        revert(reason);
    }

    function panic(uint256 code, uint256 zero) external returns (uint256) {
        assert(code != 0x01);
        if (code == 0x11) return zero - 1;
        if (code == 0x12) return 1 / zero;
        if (code == 0x21) return uint256(Side(code));
        if (code == 0x31) list.pop();
        if (code == 0x32) return list[zero];
        if (code == 0x41) return new uint256[](~zero).length;
        if (code == 0x51) unset();
        return 0;
    }
}
