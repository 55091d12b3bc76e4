// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Functions whose results would show that they were called from another contract.
contract Probe {
    uint256 public count;

    function context() external payable returns (address, address, uint256, uint256, uint256) {
        return (msg.sender, tx.origin, msg.value, block.number, msg.sender.balance);
    }

    function bump() external returns (uint256) { return ++count; }
    function gasLeft() external view returns (uint256) { return gasleft(); }
    function isRich() external view returns (bool) { return gasleft() > 15_000_000; }

    /// The cost of a storage read, which is lower once the slot is warm.
    function readCost() external view returns (uint256 cost, uint256 value) {
        cost = gasleft();
        value = count;
        cost -= gasleft();
    }

    function onlyKeys() external view returns (bool) {
        require(msg.sender.code.length == 0, "no contracts");
        return true;
    }

    /// What a hook says, if there is one.
    function askHook(address hook) external view returns (string memory) {
        if (hook.code.length == 0) return "no hook";
        (bool success,) = hook.staticcall("");
        return success ? "agreed" : "refused";
    }

    function payZero() external returns (bool) { return payable(address(0)).send(0); }

    /// Whether a call that needs `amount` gas went through.
    function survives(uint256 amount) external view returns (bool success) {
        (success,) = address(this).staticcall(abi.encodeCall(this.burn, (amount)));
    }

    function burn(uint256 amount) external view {
        uint256 start = gasleft();
        while (start - gasleft() < amount) {
            assembly { pop(staticcall(20000, 8, 0, 1, 0, 0)) }
        }
    }
}
