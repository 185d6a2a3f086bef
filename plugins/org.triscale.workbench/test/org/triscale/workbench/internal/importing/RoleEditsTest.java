package org.triscale.workbench.internal.importing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triscale.layers.ColumnRole;

class RoleEditsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,east,north,height|1|north|id,north,east,height",
        "id,-,x,y,z|1|id|-,id,x,y,z",
        "id,-,x,y,z|0|-|-,-,x,y,z",
        "lat,min,lon,-|3|min|lat,min,lon,min"
      })
  void aRoleIsHeldOnce(String before, int column, String role, String after) {
    assertThat(
            RoleEdits.assign(
                ColumnRole.parseList(before), column, ColumnRole.parseList(role).get(0)))
        .isEqualTo(ColumnRole.parseList(after));
  }
}
