package org.triscale.layers;

import java.util.Arrays;
import org.triscale.layers.support.TextColumn;

/** A hash table from a name's bytes to its first row, in one array. Blank names are left out. */
final class NameIndex {
  private final TextColumn names;

  /** Row + 1 in the bits of the mask, and above them the hash, which spares most comparisons. */
  private final int[] slots;

  private final int mask;
  private int[] repeats = new int[2];
  private int repeated;

  NameIndex(TextColumn names) {
    this.names = names;
    slots = new int[Integer.highestOneBit(names.size() + names.size() / 2 + 1) * 2];
    mask = slots.length - 1;
    for (int row = 0; row < names.size(); row++) {
      add(row);
    }
  }

  private void add(int row) {
    if (names.isBlank(row)) {
      return;
    }
    int hash = names.hash(row);
    int slot = slot(hash, names, row);
    if (slots[slot] == 0) {
      slots[slot] = (hash & ~mask) | (row + 1);
    } else {
      if (repeated == repeats.length) {
        repeats = Arrays.copyOf(repeats, 2 * repeated);
      }
      repeats[repeated++] = row;
      repeats[repeated++] = (slots[slot] & mask) - 1;
    }
  }

  private int slot(int hash, TextColumn column, int row) {
    int slot = hash & mask;
    for (int entry = slots[slot]; entry != 0; entry = slots[slot]) {
      if (((entry ^ hash) & ~mask) == 0 && names.matches((entry & mask) - 1, column, row)) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  int find(TextColumn column, int row) {
    return (slots[slot(column.hash(row), column, row)] & mask) - 1;
  }

  int[] repeats() {
    return Arrays.copyOf(repeats, repeated);
  }
}
