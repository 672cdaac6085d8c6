/** Dynamic programming over a grid of storage states. */
@NonNullByDefault
package org.forebay.method.sdp;

import org.eclipse.jdt.annotation.NonNullByDefault;
