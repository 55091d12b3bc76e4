// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// It is never deployed: a state override puts it at the zero address for one eth_call.

/// Makes calls as a node makes an eth_call that has no `from`: from the zero address, free to write,
/// and on state that no other call has touched or warmed.
///
/// Its input is a zero byte and then calls, and its result is answers, in the formats of
/// Deployless.sol. The status is 1 for a result, and 2 for a call that has to be made by itself.
contract Merger {
    fallback() external {
        assembly {
            // The node has another default sender, as Hardhat does.
            if origin() { stop() }

            // A contract has called the zero address, perhaps because it saw code there. Burning
            // its gas shows that to `attempt`. A call with little gas finds an empty account.
            if iszero(eq(caller(), address())) {
                if gt(gas(), 1000000) { invalid() }
                stop()
            }

            if byte(0, calldataload(0)) { attempt() }

            mstore(0, "answers:")
            let out := 8
            let reserve := div(gas(), 2)
            for { let next := 1 } and(lt(next, calldatasize()), gt(gas(), reserve)) {} {
                let size := add(24, and(div(calldataload(next), exp(2, 64)), 0xffffffff))
                let result := add(out, 5)

                // A result that changes with the gas that it is given would change by being merged.
                let length := isolate(next, size, result, sub(gas(), div(gas(), 8)))
                if length {
                    let first := keccak256(result, length)
                    length := isolate(next, size, result, div(gas(), 4))
                    if iszero(eq(first, keccak256(result, length))) { length := 0 }
                }

                let head := or(mul(add(1, iszero(length)), exp(2, 248)), mul(length, exp(2, 216)))
                mstore(out, or(head, and(mload(out), sub(exp(2, 216), 1))))
                out := add(result, length)
                next := add(next, size)
            }
            return(0, out)

            // Has `attempt` make the call at `start` of the input, and copies its result to `to`.
            function isolate(start, size, to, allowance) -> length {
                mstore8(to, 1)
                calldatacopy(add(to, 1), start, size)
                pop(call(allowance, address(), 0, to, add(size, 1), 0, 0))
                length := returndatasize()
                returndatacopy(to, 0, length)
            }

            // Makes one call, and undoes it by reverting with its result. There is none if the call
            // failed, or used half of its gas: it may then have caught a failure for want of gas.
            function attempt() {
                let size := sub(calldatasize(), 25)
                calldatacopy(0, 25, size)
                let half := div(gas(), 2)
                let success := call(gas(), div(calldataload(1), exp(2, 96)), 0, 0, size, 0, 0)
                if or(iszero(success), lt(gas(), half)) { revert(0, 0) }
                returndatacopy(0, 0, returndatasize())
                revert(0, returndatasize())
            }
        }
    }
}
