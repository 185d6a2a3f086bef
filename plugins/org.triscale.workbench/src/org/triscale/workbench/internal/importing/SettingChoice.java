package org.triscale.workbench.internal.importing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.triscale.layers.support.Phrases;
import org.triscale.workbench.forms.Choice;

/** The list for one import setting. Its first item leaves it unset, and says what that gives. */
final class SettingChoice<T> {
  private static final Phrases WORDS = Phrases.of(SettingChoice.class);
  private static final int WIDTH = 170;

  private final Choice<Optional<T>> choice;
  private final String unset;
  private final Function<T, String> words;

  SettingChoice(
      Composite parent,
      String label,
      String unset,
      Function<T, String> words,
      Consumer<@Nullable T> chosen) {
    this.unset = unset;
    this.words = words;
    choice = new Choice<>(parent, label);
    choice.onChoice(value -> chosen.accept(value.orElse(null)));
    ((GridData) choice.control().getLayoutData()).widthHint = WIDTH;
  }

  /** Lists the values, and the given one if it is not among them. With none, it is disabled. */
  void show(List<T> offered, @Nullable T given, @Nullable T detected) {
    Stream<T> all = Stream.concat(offered.stream(), Stream.ofNullable(given)).distinct();
    List<Optional<T>> values =
        Stream.concat(Stream.of(Optional.<T>empty()), all.map(Optional::of)).toList();
    String first =
        given == null && detected != null ? WORDS.text("detected", words.apply(detected)) : unset;
    choice.offer(values, value -> value.map(words).orElse(first)).show(Optional.ofNullable(given));
    choice.control().setEnabled(values.size() > 1);
  }
}
