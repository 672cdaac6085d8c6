/** Methods that train on the reference model, with cuts from relaxing its water rows. */
@NonNullByDefault
package org.forebay.method.lagrangian;

import org.eclipse.jdt.annotation.NonNullByDefault;
