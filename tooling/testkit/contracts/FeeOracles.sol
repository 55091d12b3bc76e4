// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// The OP Stack's price for data since Fjord, with a base fee scalar of 1 and free blobs. It takes
/// the data to be incompressible, so it never quotes less than the chain charges.
contract FjordOracle {
    uint256 public constant l1BaseFee = 10_000 gwei;

    /// `unsigned` lacks the signature, for which 68 bytes are added.
    function getL1Fee(bytes calldata unsigned) external pure returns (uint256) {
        // FastLZ spends one byte on each run of 32 that it cannot shorten.
        uint256 compressed = unsigned.length + unsigned.length / 32 + 1 + 68;
        uint256 microBytes = 836_500 * compressed - 42_585_600;
        if (microBytes < 100e6) microBytes = 100e6;
        return (microBytes * 16 * l1BaseFee) / 1e6;
    }
}

/// Isthmus added a fee for the chain's operator.
contract IsthmusOracle is FjordOracle {
    function getOperatorFee(uint256 gas) external pure returns (uint256) {
        return gas * 4000 + 0.002 ether;
    }
}

/// Scroll prices each byte of the signed transaction, and adds nothing for a signature.
contract ScrollOracle {
    function getL1Fee(bytes calldata signed) external pure returns (uint256) {
        return signed.length * 0.0001 ether;
    }
}
