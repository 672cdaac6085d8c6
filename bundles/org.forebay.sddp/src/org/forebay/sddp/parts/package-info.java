/** The future cost as a sum of parts: one for each river, and one for the system. */
@NonNullByDefault
package org.forebay.sddp.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
