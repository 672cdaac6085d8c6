/** LPs in the units of the case, scaled on their way to a back end. */
@NonNullByDefault
package org.forebay.core.lp;

import org.eclipse.jdt.annotation.NonNullByDefault;
