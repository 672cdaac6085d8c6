/** The manual and the About box. */
@NonNullByDefault
package org.forebay.ui.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
