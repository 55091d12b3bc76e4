// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Logs wrapping as WETH9 does, with no `Transfer`. With `logsMints` it has both, as later ones do.
contract WrappedEther {
    event Deposit(address indexed owner, uint256 amount);
    event Withdrawal(address indexed owner, uint256 amount);
    event Transfer(address indexed from, address indexed to, uint256 amount);

    uint8 public constant decimals = 18;
    mapping(address => uint256) public balanceOf;
    bool private immutable logsMints;

    constructor(bool logsMints_) { logsMints = logsMints_; }

    receive() external payable {
        balanceOf[msg.sender] += msg.value;
        if (logsMints) emit Transfer(address(0), msg.sender, msg.value);
        emit Deposit(msg.sender, msg.value);
    }

    function withdraw(uint256 amount) external {
        balanceOf[msg.sender] -= amount;
        if (logsMints) emit Transfer(msg.sender, address(0), amount);
        payable(msg.sender).transfer(amount);
        emit Withdrawal(msg.sender, amount);
    }

    /// The same event for something that is not ether, as staking contracts have it.
    function stake(uint256 amount) external { emit Deposit(msg.sender, amount); }
}

/// Has the event of a wrapper and is no token, as many multisig wallets are.
contract DepositBox {
    event Deposit(address indexed sender, uint256 amount);

    receive() external payable { emit Deposit(msg.sender, msg.value); }
}
