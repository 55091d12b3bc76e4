// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// A token with one habit. Anyone may mint it, and freeze it.
contract PayoutToken {
    enum Habit { Reverts, ReturnsFalse, ReturnsNothing, TakesFee, LogsNothing }

    event Transfer(address indexed from, address indexed to, uint256 value);

    Habit private immutable habit;
    bool private isFrozen;
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;

    constructor(Habit habit_) { habit = habit_; }

    function mint(address to, uint256 value) external {
        balanceOf[to] += value;
        emit Transfer(address(0), to, value);
    }

    function freeze(bool isFrozen_) external { isFrozen = isFrozen_; }

    function approve(address spender, uint256 value) external returns (bool) {
        allowance[msg.sender][spender] = value;
        return true;
    }

    function transfer(address to, uint256 value) external returns (bool) {
        return move(msg.sender, to, value);
    }

    function transferFrom(address from, address to, uint256 value) external returns (bool) {
        if (value > allowance[from][msg.sender]) return refuse();
        allowance[from][msg.sender] -= value;
        return move(from, to, value);
    }

    function move(address from, address to, uint256 value) private returns (bool) {
        if (isFrozen || value > balanceOf[from]) return refuse();
        uint256 fee = habit == Habit.TakesFee ? value / 10 : 0;
        balanceOf[from] -= value;
        balanceOf[to] += value - fee;
        if (fee > 0) emit Transfer(from, address(0), fee);
        if (habit != Habit.LogsNothing) emit Transfer(from, to, value - fee);
        if (habit == Habit.ReturnsNothing) assembly { return(0, 0) }
        return true;
    }

    function refuse() private view returns (bool) {
        require(habit == Habit.ReturnsFalse, "refused");
        return false;
    }
}
