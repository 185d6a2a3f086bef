package org.triscale.formats.spi;

/** A cell that holds a JSON object, an array or a number too long for a long, as its JSON text. */
public record JsonValue(String text) {
  @Override
  public String toString() {
    return text;
  }
}
