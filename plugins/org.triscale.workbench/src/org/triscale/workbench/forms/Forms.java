package org.triscale.workbench.forms;

import java.text.Normalizer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.triscale.layers.support.Phrases;
import org.triscale.map.Palette;
import org.triscale.workbench.api.Registration;

/** Makes the plain controls of a form in a grid. */
public final class Forms {
  private static final Phrases WORDS = Phrases.of(Forms.class);

  /** The width that a field asks for; it takes more where there is room. */
  public static final int NARROW = 60;

  /** The width at which a dialog's sentences wrap. */
  public static final int DIALOG_WIDTH = 600;

  /** The colour of text that says what is wrong; legible on light and dark themes. */
  public static final Color ERROR = color(Palette.VERMILION);

  private static final String COMMIT = Forms.class.getName();

  private Forms() {}

  /** The colour {@code 0xRRGGBB}. */
  public static Color color(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** A grid with no margins, as wide as its parent. */
  public static Composite grid(Composite parent, int columns) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 5).applyTo(grid);
    return wide(grid);
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  /** A wrapping sentence across all the columns of a grid. */
  public static Label sentence(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(literal(text));
    GridDataFactory.fillDefaults()
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .grab(true, false)
        .hint(DIALOG_WIDTH, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** An empty line across a grid, with room for two lines that say what is wrong. */
  public static Label fault(Composite parent) {
    Label label = sentence(parent, "\n");
    ((GridData) label.getLayoutData()).heightHint = label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    label.setText("");
    label.setForeground(ERROR);
    return label;
  }

  /** Text for a label, in which an ampersand is no mnemonic. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  public static Text field(Composite parent) {
    Text text = new Text(parent, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(NARROW, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  /** A label and, after it, a text field. */
  public static Text field(Composite parent, String label, String text) {
    label(parent, label);
    Text field = field(parent);
    field.setText(text);
    return field;
  }

  /** A push button. */
  public static Button button(Composite parent, String text, Runnable action) {
    return button(parent, SWT.PUSH, text, action);
  }

  public static Button button(Composite parent, int style, String text, Runnable action) {
    Button button = new Button(parent, style);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static MenuItem item(Menu menu, String text, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  /** Tells the user something in a dialog. */
  public static void inform(Shell parent, String title, String text) {
    message(parent, MessageDialog.INFORMATION, title, text, WORDS.text("close"));
  }

  /** Offers an action in a dialog, and says whether the user took it. */
  public static boolean offer(Shell parent, String title, String text, String action) {
    return message(parent, MessageDialog.QUESTION, title, text, action, WORDS.text("close")) == 0;
  }

  /**
   * Shows a message with a button for each answer, of which the first is the default.
   *
   * @param kind the icon, as a constant of {@link MessageDialog}
   * @return the index of the answer, or -1 if the dialog was closed
   */
  public static int message(Shell parent, int kind, String title, String text, String... answers) {
    return new MessageDialog(parent, title, null, literal(text), kind, 0, answers).open();
  }

  /** One cell of a grid that holds a field and a button. */
  public static Composite row(Composite parent) {
    return grid(parent, 2);
  }

  /** Lets a control take spare width. */
  public static <C extends Control> C wide(C control) {
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(control);
    return control;
  }

  /** Lets a control take all spare room, starting from a size. */
  public static <C extends Control> C large(C control, int width, int height) {
    GridDataFactory.fillDefaults().grab(true, true).hint(width, height).applyTo(control);
    return control;
  }

  /** Shows a control, or hides it and gives up its room. The parent is laid out later. */
  public static void reveal(Control control, boolean shown) {
    if (control.getVisible() != shown) {
      control.setVisible(shown);
      ((GridData) control.getLayoutData()).exclude = !shown;
      control.requestLayout();
    }
  }

  /** Commits what is being typed in a field: a toolbar button takes no focus, and so would not. */
  public static void commitTyping() {
    Control focus = Display.getCurrent().getFocusControl();
    if (focus != null && focus.getData(COMMIT) instanceof Runnable commit) {
      commit.run();
    }
  }

  /** Runs the action on Enter, and when the focus leaves. */
  public static void onCommit(Control field, Runnable action) {
    field.setData(COMMIT, action);
    field.addListener(SWT.DefaultSelection, event -> action.run());
    field.addListener(SWT.FocusOut, event -> action.run());
  }

  /** Ends a registration together with a widget. */
  public static void until(Widget widget, Registration registration) {
    widget.addListener(SWT.Dispose, event -> registration.cancel());
  }

  /** Whether a key event is Ctrl, or Command, with a letter. */
  public static boolean isShortcut(Event event, char letter) {
    return event.stateMask == SWT.MOD1 && event.keyCode == letter;
  }

  /** A typed number, with a decimal point or comma and digits of either width; else NaN. */
  public static double number(String typed) {
    String text = Normalizer.normalize(typed, Normalizer.Form.NFKC).strip().replace(',', '.');
    double value =
        text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
            ? Double.parseDouble(text)
            : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
