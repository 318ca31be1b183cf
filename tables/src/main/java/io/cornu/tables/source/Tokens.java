package io.cornu.tables.source;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;

/** A list of tokens that only grows. It keeps no object for each, so that millions fit. */
final class Tokens extends AbstractList<Token> implements RandomAccess {
  private static final int BLOCK = 4096;

  private final List<Block> blocks = new ArrayList<>();
  private int size;

  private static final class Block {
    final StringBuilder text = new StringBuilder();
    final int[] starts = new int[BLOCK + 1];
    final int[] lines = new int[BLOCK];
    final Token.Branch[] branches = new Token.Branch[BLOCK];
  }

  @Override
  public boolean add(Token token) {
    int at = size++ % BLOCK;
    if (at == 0) {
      blocks.add(new Block());
    }
    Block block = blocks.get(blocks.size() - 1);
    block.starts[at + 1] = block.text.append(token.text()).length();
    block.lines[at] = token.line();
    block.branches[at] = token.branch();
    if (at == BLOCK - 1) {
      block.text.trimToSize();
    }
    return true;
  }

  @Override
  public Token get(int index) {
    Block block = blocks.get(index / BLOCK);
    int at = index % BLOCK;
    return new Token(
        block.text.substring(block.starts[at], block.starts[at + 1]),
        block.lines[at],
        block.branches[at]);
  }

  @Override
  public int size() {
    return size;
  }
}
