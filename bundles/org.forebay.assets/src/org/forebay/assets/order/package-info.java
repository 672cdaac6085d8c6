/** Thermal output that is ordered ahead. */
@NonNullByDefault
package org.forebay.assets.order;

import org.eclipse.jdt.annotation.NonNullByDefault;
