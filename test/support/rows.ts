import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';

// Rows of two ORMs. They are only built: nothing connects.

export const DATABASE_PASSWORD = 'made-up-password';
export const database = new Sequelize('shop', 'app', DATABASE_PASSWORD, {
  dialect: 'postgres',
  logging: false,
});

export const User = database.define('User', {
  name: DataTypes.STRING,
  hash: DataTypes.STRING,
  settings: DataTypes.JSON,
});
User.prototype.toJSON = function () {
  const { hash: _, ...shown } = this.get({ plain: true });
  return shown;
};
const Task = database.define('Task', { title: DataTypes.STRING }, { timestamps: false });
User.hasMany(Task, { as: 'tasks' });

/** As a query with an `include` gives it. */
export const loadedUser = (values) =>
  User.build(values, { raw: true, isNewRecord: false, include: ['tasks'] });

const schema = new mongoose.Schema(
  {
    name: String,
    hash: String,
    home: { city: String, zip: String },
    pets: [{ name: String }],
    tags: [String],
    scores: { type: Map, of: Number },
    card: new mongoose.Schema({ number: String }, { _id: false }),
  },
  { toJSON: { transform: (_, { hash: __, ...shown }) => shown } },
);
export const Owner = mongoose.model('Owner', schema);

export const hexId = (n) => String(n).padStart(24, '0');
export const loadedOwner = (values) => Owner.hydrate({ _id: hexId(1), ...values });
