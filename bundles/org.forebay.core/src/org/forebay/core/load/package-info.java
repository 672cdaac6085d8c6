/** Turns a valid EMF case into a snapshot. */
@NonNullByDefault
package org.forebay.core.load;

import org.eclipse.jdt.annotation.NonNullByDefault;
