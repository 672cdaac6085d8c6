/** Turns a NEWAVE deck into a case. */
@NonNullByDefault
package org.forebay.format.newave;

import org.eclipse.jdt.annotation.NonNullByDefault;
