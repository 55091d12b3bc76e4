// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// Puts an ERC-1271 question to an account, after an ERC-6492 factory call if one is needed.
///
/// It is never deployed: `eth_call` runs the constructor and discards the state. The constructor
/// does not revert, so an error from the node is never mistaken for the account's answer.
contract SignatureProbe {
    /// A node charges for returned bytes as it does for code, so only the first are kept.
    uint256 private constant MAX_ANSWER = 512;
    /// One byte more than an EIP-7702 delegation, which tells it from any longer code.
    uint256 private constant MAX_CODE = 24;
    bytes32 private constant ACCEPTED = bytes4(0x1626ba7e);

    /// Returns `(bytes code, bool prepared, bool success, bytes answer)`. `success` and `answer`
    /// are from the last call: the account's, or the factory's if the account still has no code.
    constructor(address account, bytes memory question, address factory, bytes memory factoryData) {
        bool prepared;
        bool success;
        bytes memory answer;

        // A deployed account is asked as it stands, in case its owners have changed since.
        if (account.code.length > 0) (success, answer) = ask(account, question);

        if (factory != address(0) && !(success && bytes32(answer) == ACCEPTED)) {
            prepared = true;
            assembly {
                success := call(div(gas(), 2), factory, 0, add(factoryData, 32), mload(factoryData), 0, 0)
            }
            answer = returned();
            if (account.code.length > 0) (success, answer) = ask(account, question);
        }

        bytes memory code = new bytes(min(account.code.length, MAX_CODE));
        assembly {
            extcodecopy(account, add(code, 32), 0, mload(code))
        }
        bytes memory report = abi.encode(code, prepared, success, answer);
        assembly {
            return(add(report, 32), mload(report))
        }
    }

    /// Half the gas is held back, so that a call which burns all it gets can still be reported.
    function ask(address account, bytes memory question) private view returns (bool success, bytes memory) {
        assembly {
            success := staticcall(div(gas(), 2), account, add(question, 32), mload(question), 0, 0)
        }
        return (success, returned());
    }

    function returned() private pure returns (bytes memory data) {
        uint256 size;
        assembly {
            size := returndatasize()
        }
        data = new bytes(min(size, MAX_ANSWER));
        assembly {
            returndatacopy(add(data, 32), 0, mload(data))
        }
    }

    function min(uint256 a, uint256 b) private pure returns (uint256) {
        return a < b ? a : b;
    }
}
