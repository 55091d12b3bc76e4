// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// It is never deployed: it does its work in a constructor that eth_call runs.

/// Makes static calls, and reverts with the text "answers:" and then what each came to. To return
/// them would be to deploy them, which costs 200 gas a byte and stops at 24,576 bytes.
///
/// A call is its target (20 bytes), the length of its data (4) and the data. An answer is a status
/// (1 byte), the length of its data (4) and the data. The status is 0 for a failure, 1 for a
/// success, and 2 for a failure that more gas might have avoided. When gas runs low, the remaining
/// calls get no answer.
contract Aggregator {
    constructor(bytes memory calls) {
        assembly {
            let start := mload(0x40)
            mstore(start, "answers:")
            let out := add(start, 8)
            let end := add(add(calls, 32), mload(calls))
            let reserve := div(gas(), 8)

            for { let next := add(calls, 32) } and(lt(next, end), gt(gas(), reserve)) {} {
                let head := mload(next)
                let size := and(div(head, exp(2, 64)), 0xffffffff)
                let data := add(next, 24)
                next := add(data, size)

                // An invalid opcode burns all the gas that it is given, so no call is given all.
                let before := gas()
                let status := staticcall(div(before, 4), div(head, exp(2, 96)), data, size, 0, 0)
                if and(iszero(status), gt(sub(before, gas()), div(before, 8))) { status := 2 }

                mstore(out, or(mul(status, exp(2, 248)), mul(returndatasize(), exp(2, 216))))
                returndatacopy(add(out, 5), 0, returndatasize())
                out := add(add(out, 5), returndatasize())
            }
            revert(start, sub(out, start))
        }
    }
}
