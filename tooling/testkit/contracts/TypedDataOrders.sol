// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";

/// Hashes nested structs and every kind of array, as a contract that takes signed orders would.
contract TypedDataOrders is EIP712("Orders", "1") {
    struct Asset {
        address token;
        int64 change;
        bytes4 tag;
    }

    struct Leg {
        Asset[2] pair;
        string[] notes;
    }

    struct Order {
        Asset fee;
        Leg[] legs;
        uint16[2][] ranges;
        bytes data;
        bool open;
    }

    string constant ASSET = "Asset(address token,int64 change,bytes4 tag)";
    string constant LEG = "Leg(Asset[2] pair,string[] notes)";
    string constant ORDER = "Order(Asset fee,Leg[] legs,uint16[2][] ranges,bytes data,bool open)";

    function separator() external view returns (bytes32) {
        return _domainSeparatorV4();
    }

    function signer(Order memory order, bytes memory signature) external view returns (address) {
        return ECDSA.recover(digest(order), signature);
    }

    function digest(Order memory order) public view returns (bytes32) {
        bytes memory legs;
        for (uint256 i; i < order.legs.length; i++) legs = bytes.concat(legs, hashLeg(order.legs[i]));
        bytes memory ranges;
        for (uint256 i; i < order.ranges.length; i++) {
            ranges = bytes.concat(ranges, keccak256(abi.encode(order.ranges[i])));
        }
        bytes32 typeHash = keccak256(bytes(string.concat(ORDER, ASSET, LEG)));
        bytes memory data = abi.encode(
            typeHash, hashAsset(order.fee), keccak256(legs), keccak256(ranges), keccak256(order.data), order.open
        );
        return _hashTypedDataV4(keccak256(data));
    }

    function hashLeg(Leg memory leg) private pure returns (bytes32) {
        bytes memory notes;
        for (uint256 i; i < leg.notes.length; i++) notes = bytes.concat(notes, keccak256(bytes(leg.notes[i])));
        bytes32 pair = keccak256(abi.encode(hashAsset(leg.pair[0]), hashAsset(leg.pair[1])));
        return keccak256(abi.encode(keccak256(bytes(string.concat(LEG, ASSET))), pair, keccak256(notes)));
    }

    function hashAsset(Asset memory asset) private pure returns (bytes32) {
        return keccak256(abi.encode(keccak256(bytes(ASSET)), asset));
    }
}
