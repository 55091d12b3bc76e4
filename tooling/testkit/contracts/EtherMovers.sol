// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Passes what it is created with on to `heir`, by SELFDESTRUCT.
contract Doomed {
    constructor(address payable heir) payable { selfdestruct(heir); }
}

/// Keeps what it is created with until `end` is called.
contract Keeper {
    constructor() payable {}
    function end(address payable heir) external { selfdestruct(heir); }
}

/// Fails to be created, after it has paid.
contract Stillborn {
    constructor(address payable to) payable {
        (bool ok,) = to.call{value: msg.value}("");
        require(!ok);
    }
}

/// Moves ether in every way that a contract can, and seems to in every way that moves none.
contract Mover {
    event Transfer(address indexed from, address indexed to, uint256 value);

    receive() external payable {}

    /// Pays each of `to`, as an exchange's batch does.
    function pay(address[] calldata to, uint256 amount) public payable {
        for (uint256 i = 0; i < to.length; i++) send(to[i], amount);
    }

    function payThenRevert(address to, uint256 amount) external payable {
        send(to, amount);
        emit Transfer(msg.sender, to, amount);
        revert("undone");
    }

    /// Pays 1 wei. Then 10 in a call that reverts, and more than it has. Then 2 wei.
    function payAroundFailures(address to) external payable {
        send(to, 1);
        try this.payThenRevert(to, 10) {} catch {}
        (bool ok,) = to.call{value: address(this).balance + 1}("");
        require(!ok);
        try new Stillborn{value: 20}(payable(to)) {} catch {}
        send(to, 2);
    }

    /// Runs the code of `to` with a value, which stays here.
    function borrowCode(address to) external payable {
        assembly {
            pop(delegatecall(gas(), to, 0, 0, 0, 0))
            pop(callcode(gas(), to, callvalue(), 0, 0, 0, 0))
        }
    }

    function create() external payable { new Keeper{value: msg.value, salt: 0}(); }

    function bequeath(address payable heir) external payable { new Doomed{value: msg.value}(heir); }

    /// Logs a transfer, and makes none.
    function pretend(address to, uint256 amount) external { emit Transfer(msg.sender, to, amount); }

    /// Pays 1 wei, makes a call, and pays 2 wei.
    function payAroundCall(address to, address target, bytes calldata data) external payable {
        send(to, 1);
        (bool ok,) = target.call(data);
        require(ok);
        send(to, 2);
    }

    /// Pays as many wei as the block's timestamp has in its last three digits, and one more.
    function payByTime(address to) external payable { send(to, (block.timestamp % 1000) + 1); }

    function send(address to, uint256 amount) private {
        (bool ok,) = to.call{value: amount}("");
        require(ok);
    }
}
