function mpc = network
% A DC model: resistance, reactive power and voltage are not kept.
mpc.version = '2';
mpc.baseMVA = 100;

%	bus_i	type	Pd	Qd	Gs	Bs	area	Vm	Va	baseKV	zone	Vmax	Vmin
mpc.bus = [
	1	3	100	0	0	0	1	1	0	138	1	1.1	0.9;
	2	1	0	0	0	0	1	1	0	138	1	1.1	0.9;
];

%	bus	Pg	Qg	Qmax	Qmin	Vg	mBase	status	Pmax	Pmin
mpc.gen = [
];

%	fbus	tbus	r	x	b	rateA	rateB	rateC	ratio	angle	status	angmin	angmax
mpc.branch = [
	1	2	0	0.1	0	0	0	0	0	0	1	-360	360;
	1	2	0	0.1	0	0	0	0	0	0	1	-360	360;
];

%	model	startup	shutdown	n	cost
mpc.gencost = [
];

mpc.bus_name = {
	'';
	'';
};
