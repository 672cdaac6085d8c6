/** Runs a case from the editor, and shows what came of it. */
@NonNullByDefault
package org.forebay.ui.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
