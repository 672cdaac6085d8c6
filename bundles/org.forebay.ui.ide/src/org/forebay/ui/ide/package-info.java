/** Lets the editor work on the files of an Eclipse workspace, and show its problems as markers. */
@NonNullByDefault
package org.forebay.ui.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
