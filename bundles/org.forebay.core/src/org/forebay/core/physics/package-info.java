/** How a hydro plant's power follows from its volume and its flow. */
@NonNullByDefault
package org.forebay.core.physics;

import org.eclipse.jdt.annotation.NonNullByDefault;
