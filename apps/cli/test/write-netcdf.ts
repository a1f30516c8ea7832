// Writes NetCDF 3 by the format's own grammar, so that tests can make files that owe nothing to our writer.

const [DIMENSIONS, VARIABLES, ATTRIBUTES, CHAR, DOUBLE] = [10, 11, 12, 2, 6];

function integers(...values) {
  const bytes = Buffer.alloc(4 * values.length);
  for (const [i, value] of values.entries()) bytes.writeInt32BE(value, 4 * i);
  return bytes;
}

function text(word) {
  const bytes = Buffer.from(word);
  return Buffer.concat([integers(bytes.length), bytes, Buffer.alloc(-bytes.length & 3)]);
}

function list(tag, entries) {
  return Buffer.concat([integers(entries.length > 0 ? tag : 0, entries.length), ...entries.flat()]);
}

function attributeList(attributes = {}) {
  const stated = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return list(
    ATTRIBUTES,
    stated.map(([name, value]) => [text(name), integers(CHAR), text(value)]),
  );
}

/** Each variable is `[dimensions, values, attributes]`, with the names of its dimensions in one text. All hold doubles. */
export function netcdfBytes(lengths, variables, attributes = {}) {
  const all = Object.entries(variables).map(([name, [dimensions, values, own]]) => ({
    name,
    own,
    ids: dimensions.split(" ").map((dimension) => Object.keys(lengths).indexOf(dimension)),
    data: Buffer.from(Float64Array.from(values.flat(Number.POSITIVE_INFINITY)).buffer).swap64(),
  }));
  const header = (start) => {
    let offset = start;
    const entries = all.map(({ name, own, ids, data }) => {
      offset += data.length;
      const place = integers(DOUBLE, data.length, offset - data.length);
      return [text(name), integers(ids.length, ...ids), attributeList(own), place];
    });
    const dimensions = Object.entries(lengths).map(([name, length]) => [text(name), integers(length)]);
    const lists = [list(DIMENSIONS, dimensions), attributeList(attributes), list(VARIABLES, entries)];
    return Buffer.concat([Buffer.from("CDF\x01"), integers(0), ...lists]);
  };
  return Buffer.concat([header(header(0).length), ...all.map(({ data }) => data)]);
}
