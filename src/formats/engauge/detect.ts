const start = (bytes: Uint8Array) => new TextDecoder('latin1').decode(bytes.subarray(0, 512));

/** Of version 5 and before. */
export const isBinaryEngauge = (bytes: Uint8Array) => [0, 0, 0xca, 0xfe].every((byte, k) => bytes[k] === byte);

export const isEngaugeProject = (bytes: Uint8Array) =>
  isBinaryEngauge(bytes) ||
  /^[^<]{0,8}(<\?xml[^>]*>\s*)?<(!DOCTYPE engauge|Document [^>]*VersionNumber=|ErrorReport)/.test(
    start(bytes).replaceAll('\0', ''),
  );
