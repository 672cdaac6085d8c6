package org.forebay.ui.help;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.forebay.study.Installation;
import org.forebay.ui.widgets.Widgets;

/** Says what this is, and what is installed in it. */
public final class About {
  private About() {}

  public static void open(Shell shell) {
    MessageDialog.openInformation(
        shell,
        "About Forebay",
        Widgets.literal(
            String.join(
                "\n\n",
                "Forebay "
                    + Installation.version()
                    + "\nMid-term operation planning of hydrothermal power systems.",
                "Methods: "
                    + String.join(", ", Installation.methods().ids())
                    + "\nSolvers: "
                    + String.join(", ", Installation.solvers().ids())
                    + "\nFormats: "
                    + String.join(", ", Installation.formats().ids())
                    + "\nJava "
                    + Runtime.version(),
                "The manual's chapter on methods credits their authors. The file NOTICE lists the libraries and their licences.")));
  }
}
