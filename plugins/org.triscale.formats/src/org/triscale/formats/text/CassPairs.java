package org.triscale.formats.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.ColumnRole;

/** CASS's file of common points, each line of which is {@code x,y,h:x,y,h}, before and after. */
final class CassPairs {
  private static final String NUMBER = " *[-+]?[0-9.]+ *";
  private static final String SIDE = NUMBER + "," + NUMBER + "(," + NUMBER + ")?";

  private CassPairs() {}

  /** The columns' roles if most of a prepared block's first lines are such pairs; else null. */
  static @Nullable List<ColumnRole> roles(Block block) {
    String head =
        new String(block.bytes, 0, Math.min(block.length, 2000), StandardCharsets.UTF_8)
            .replace('：', ':');
    if (!head.contains(":")) {
      return null;
    }
    Pattern pair = Pattern.compile(SIDE + ":" + SIDE);
    int balance = 0;
    String roles = "";
    for (String line : head.lines().map(String::strip).filter(text -> !text.isEmpty()).toList()) {
      Matcher match = pair.matcher(line);
      boolean matches = match.matches();
      balance += matches ? 1 : -1;
      if (matches && roles.isEmpty()) {
        roles =
            (match.group(1) == null ? "x,y," : "x,y,z,")
                + (match.group(2) == null ? "x2,y2" : "x2,y2,z2");
      }
    }
    return balance > 0 ? ColumnRole.parseList(roles) : null;
  }

  /**
   * Turns the colon between the sides into a comma. One that does not follow the source's cells
   * stays, so that its row is refused and not read with shifted columns.
   */
  static void prepare(Block block, List<ColumnRole> roles) {
    Dialect.replace(block, "：", ':');
    int wanted = roles.indexOf(new ColumnRole(ColumnRole.Kind.X, true)) - 1;
    int commas = 0;
    for (int i = 0; i < block.length; i++) {
      if (block.bytes[i] == ':' && commas == wanted) {
        block.bytes[i] = ',';
      }
      commas = block.bytes[i] == '\n' ? 0 : commas + (block.bytes[i] == ',' ? 1 : 0);
    }
  }
}
