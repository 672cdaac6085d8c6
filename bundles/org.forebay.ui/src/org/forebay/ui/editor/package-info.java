/** The multi-page editor of a case. */
@NonNullByDefault
package org.forebay.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
