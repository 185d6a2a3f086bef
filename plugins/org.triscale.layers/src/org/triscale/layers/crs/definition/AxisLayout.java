package org.triscale.layers.crs.definition;

/**
 * The order and directions of a CRS's two horizontal axes.
 *
 * @param northFirst whether the definition lists the north-south axis first, as for latitude and
 *     longitude or a Gauss-Krüger x and y; files often differ
 * @param westward whether the east-west ordinate grows to the west, as in South Africa's Lo grids
 * @param southward whether the north-south ordinate grows to the south
 */
public record AxisLayout(boolean northFirst, boolean westward, boolean southward) {
  public static final AxisLayout EAST_NORTH = new AxisLayout(false, false, false);
  public static final AxisLayout NORTH_EAST = new AxisLayout(true, false, false);

  /**
   * Reads the first two axes of a definition, each given as its name and its direction. Polar grids
   * have both axes pointing north, or south, along two meridians; their names tell them apart.
   */
  public static AxisLayout of(String firstName, String firstDirection, String secondDirection) {
    String first = Names.key(firstDirection);
    String second = Names.key(secondDirection);
    if (isMeridional(first) && isMeridional(second)) {
      String name = Names.key(firstName);
      return new AxisLayout(name.startsWith("north") || name.equals("n"), false, false);
    }
    return new AxisLayout(
        isMeridional(first),
        first.equals("west") || second.equals("west"),
        first.equals("south") || second.equals("south"));
  }

  private static boolean isMeridional(String direction) {
    return direction.startsWith("north") || direction.startsWith("south");
  }
}
