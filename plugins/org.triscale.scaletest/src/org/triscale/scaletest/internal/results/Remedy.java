package org.triscale.scaletest.internal.results;

/** A button under a warning or a refusal, which follows its advice. */
record Remedy(String label, Runnable action) {}
