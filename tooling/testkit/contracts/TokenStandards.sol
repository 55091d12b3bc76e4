// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC777} from "@openzeppelin/contracts/interfaces/IERC777.sol";
import {IERC1820Registry} from "@openzeppelin/contracts/interfaces/IERC1820Registry.sol";
import {ERC1155} from "@openzeppelin/contracts/token/ERC1155/ERC1155.sol";
import {ERC20, IERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC4626} from "@openzeppelin/contracts/token/ERC20/extensions/ERC4626.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {ERC721Enumerable} from "@openzeppelin/contracts/token/ERC721/extensions/ERC721Enumerable.sol";

/// OpenZeppelin's ERC-721. The deployer gets tokens 1 to 3.
contract Collectible is ERC721Enumerable {
    constructor() ERC721("Collectible", "COL") {
        for (uint256 id = 1; id <= 3; id++) _mint(msg.sender, id);
    }
}

/// OpenZeppelin's ERC-1155. The deployer gets 100 each of tokens 1 and 2.
contract Items is ERC1155 {
    constructor() ERC1155("https://items.example/{id}.json") {
        _mint(msg.sender, 1, 100, "");
        _mint(msg.sender, 2, 100, "");
    }
}

/// OpenZeppelin's ERC-4626.
contract Vault is ERC4626 {
    constructor(IERC20 asset_) ERC20("Vault", "VLT") ERC4626(asset_) {}
}

/// OpenZeppelin's interface of ERC-777.
interface OperatedToken is IERC777 {}

/// OpenZeppelin's interface of the ERC-1820 registry.
interface InterfaceRegistry is IERC1820Registry {}
