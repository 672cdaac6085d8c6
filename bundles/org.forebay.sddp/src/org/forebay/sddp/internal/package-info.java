/** The passes and stop rules of SDDP. */
@NonNullByDefault
package org.forebay.sddp.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
