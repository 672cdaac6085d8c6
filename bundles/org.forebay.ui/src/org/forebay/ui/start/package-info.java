/** The first screen. */
@NonNullByDefault
package org.forebay.ui.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
