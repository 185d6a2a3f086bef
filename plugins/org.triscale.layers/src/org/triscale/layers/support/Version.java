package org.triscale.layers.support;

/** The product's release, as {@code --version}, reports and the About box give it. */
public final class Version {
  public static final String NUMBER = "1.1.0";

  private Version() {}
}
