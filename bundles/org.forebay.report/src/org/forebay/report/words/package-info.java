/** Results in words and rounded figures, the same in the terminal, the page and the editor. */
@NonNullByDefault
package org.forebay.report.words;

import org.eclipse.jdt.annotation.NonNullByDefault;
