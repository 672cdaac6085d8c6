/** A case while it is edited: its undo stack, its problems and the edits that keep it whole. */
@NonNullByDefault
package org.forebay.ui.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
