/** Tables of rows that are edited as in a spreadsheet. */
@NonNullByDefault
package org.forebay.ui.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
